# Keeps a log of deployments on the commit that was deployed.
name: Record deployments

on: deployment_status

permissions:
  contents: write

jobs:
  record:
    if: github.event.deployment_status.state == 'success'
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/git-notes-action@v1
        with:
          ref: deployments
          # A re-run finds its lines there already, and adds nothing.
          strategy: combine
          data: |
            Environment: ${{ github.event.deployment.environment }}
            Deployed-At: ${{ github.event.deployment_status.created_at }}
            Deployed-By: ${{ github.event.deployment.creator.login }}
