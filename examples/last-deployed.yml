# Lists what has landed since the commit that deployments.yml last recorded for production.
name: Pending changes

on: workflow_dispatch

permissions:
  contents: read

jobs:
  pending:
    runs-on: ubuntu-latest
    steps:
      - id: deployed
        uses: OWNER/git-notes-action@v1
        with:
          command: show
          ref: deployments
          where: Environment == production
          latest: true
      - if: steps.deployed.outputs.found == 'true'
        env:
          URL: ${{ github.server_url }}/${{ github.repository }}/compare/${{ steps.deployed.outputs.object }}...${{ github.sha }}
        run: echo "Not in production yet - $URL" >> "$GITHUB_STEP_SUMMARY"
