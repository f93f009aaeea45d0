# Names the commit that went to production last, and links to what has landed since.
name: What is in production

on: workflow_dispatch

permissions:
  contents: read

jobs:
  ask:
    runs-on: ubuntu-latest
    steps:
      - id: live
        uses: OWNER/git-notes-action@v1
        with:
          command: show
          ref: deployments
          latest: true
          where: Environment == production
      - if: steps.live.outputs.found == 'true' && steps.live.outputs.object != github.sha
        env:
          URL: ${{ github.server_url }}/${{ github.repository }}/compare/${{ steps.live.outputs.object }}...${{ github.sha }}
        run: echo "Not in production yet - $URL" | tee -a "$GITHUB_STEP_SUMMARY"
