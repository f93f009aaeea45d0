# Builds each commit's image once, and later deploys exactly that image.
name: Build and deploy

on:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      commit:
        description: The commit to deploy
        default: main

permissions: {}

jobs:
  build:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      packages: write
    steps:
      - uses: docker/login-action@v4
        with:
          registry: ${{ vars.REGISTRY }}
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - id: image
        uses: docker/build-push-action@v7
        with:
          push: true
          tags: ${{ vars.IMAGE }}:${{ github.sha }}
      - uses: OWNER/git-notes-action@v1
        with:
          ref: builds
          data: |
            Image-Digest: ${{ steps.image.outputs.digest }}

  deploy:
    if: github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    # Two at once could be recorded in the wrong order, and the notes would name the wrong image as live.
    concurrency: production
    permissions:
      contents: write
    steps:
      # This fails if the commit was never built.
      - id: build
        uses: OWNER/git-notes-action@v1
        with:
          command: show
          ref: builds
          # "^{commit}" turns a tag into its commit.
          object: ${{ inputs.commit }}^{commit}
          # A build step that has lost its output stores an empty digest.
          where: Image-Digest != ""
          field: Image-Digest
      - name: Deploy
        env:
          IMAGE: ${{ vars.IMAGE }}@${{ steps.build.outputs.value }}
        run: echo "Put your own command here, to deploy $IMAGE"
      - uses: OWNER/git-notes-action@v1
        with:
          ref: deployments
          object: ${{ steps.build.outputs.object }}
          data: |
            Environment: production
            Image-Digest: ${{ steps.build.outputs.value }}
