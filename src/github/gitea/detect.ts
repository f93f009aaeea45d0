/** Gitea and Forgejo serve their API at /api/v1, and GitHub's own servers never do. */
export function isGiteaApi(url: string | undefined): boolean {
  return /\/api\/v1\/*$/.test(url ?? '')
}
