export const ROLES = ['instructor', 'signaller', 'driver', 'coordination-group'] as const;
export type Role = (typeof ROLES)[number];

/** The roles that one person fills for the whole railway. */
export const DESK_ROLES = ['signaller', 'coordination-group'] as const satisfies Role[];
export type DeskRole = (typeof DESK_ROLES)[number];

/** A role, or one holder of it: `signaller`, `driver:10101`. */
export type Seat = Role | `${Role}:${string}`;

export const isSeat = (name: string): name is Seat =>
  ROLES.some((role) => name === role || name.startsWith(`${role}:`));

export const roleOf = (seat: Seat): Role => seat.split(':', 1)[0] as Role;

/** The `10101` of `driver:10101`. */
export const holderOf = (seat: Seat): string => seat.slice(roleOf(seat).length + 1);

export const seatOf = (role: Role, train: { number: string } | undefined): Seat =>
  role === 'driver' && train ? `driver:${train.number}` : role;

/** Whether naming `named` takes in this seat: a bare role takes in all its holders. */
export const covers = (named: Seat, seat: Seat): boolean => named === seat || named === roleOf(seat);
