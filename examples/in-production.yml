# Shows, in the job summary, the commit and the image that deploy-by-digest.yml last put in production.
name: What is in production

on: workflow_dispatch

permissions:
  contents: read

jobs:
  ask:
    runs-on: ubuntu-latest
    # For a later job, such as a smoke test or a rollback.
    outputs:
      commit: ${{ steps.live.outputs.object }}
      digest: ${{ steps.live.outputs.value }}
    steps:
      - id: live
        uses: OWNER/git-notes-action@v1
        with:
          command: show
          ref: deployments
          latest: true
          where: Environment == production
          field: Image-Digest
