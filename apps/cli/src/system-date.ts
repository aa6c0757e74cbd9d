/** The date on this computer's own calendar, which in a far-off time zone is not the date in UTC. In ISO form. */
export function systemDate(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}
