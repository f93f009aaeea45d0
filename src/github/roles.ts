import type { CollaboratorPermission } from './api.js'

/** The roles are ordered from the fewest rights to the most. */
export const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'] as const
export type Role = (typeof ROLES)[number]

const FLAGS = {
  read: 'pull',
  triage: 'triage',
  write: 'push',
  maintain: 'maintain',
  admin: 'admin',
} as const
/**
 * The API's `permission` field reports triage as "read" and maintain as "write", so each of its
 * values can stand for these roles.
 */
const ROLES_BY_PERMISSION: Record<string, Role[] | undefined> = {
  read: ['read', 'triage'],
  write: ['write', 'maintain'],
  admin: ['admin'],
}

/**
 * Returns a user's repository role, from the API's answer about their permissions. A custom role
 * counts as the standard role that it is built on.
 */
export function roleOf({ permission, role_name, user }: CollaboratorPermission): Role | undefined {
  const possible = Object.hasOwn(ROLES_BY_PERMISSION, permission)
    ? ROLES_BY_PERMISSION[permission]
    : ROLES.filter((role) => role === permission)
  const flags = user?.permissions
  if (flags && possible?.[0] && flags[FLAGS[possible[0]]] === false) return undefined
  return possible?.findLast((role) => role === role_name || flags?.[FLAGS[role]]) ?? possible?.[0]
}

export function isAtLeast(role: Role | undefined, needed: Role): boolean {
  return role !== undefined && ROLES.indexOf(role) >= ROLES.indexOf(needed)
}
