/** What the services tell each party: its inbox, its deadlines with their reminders, its calendar, and e-mail. */
package stromvkg.platform.notice;
