# Records which run built a commit, and the digest of the image that it made.
name: Build

on:
  push:
    branches: [main]

permissions:
  contents: write

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: docker/setup-buildx-action@v4
      - id: image
        uses: docker/build-push-action@v7
        with:
          outputs: type=oci,dest=image.tar
      - uses: OWNER/git-notes-action@v1
        with:
          ref: builds
          message: Image built
          data: |
            Image-Digest: ${{ steps.image.outputs.digest }}
          build-info: true
