# Deploys the branch or tag that it is started for, and records that on the commit.
name: Deploy

on:
  workflow_dispatch:
    inputs:
      environment:
        type: choice
        options: [production, staging]
        default: production

permissions:
  contents: write

# Two deployments at once could be recorded in the wrong order.
concurrency: ${{ inputs.environment }}

jobs:
  deploy:
    runs-on: ubuntu-latest
    steps:
      - name: Deploy
        run: echo "Put your own command here, to deploy $GITHUB_REF_NAME"
      - uses: OWNER/git-notes-action@v1
        with:
          ref: deployments
          data: |
            Environment: ${{ inputs.environment }}
            Deployed-By: ${{ github.actor }}
