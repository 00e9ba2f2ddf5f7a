/** What any service tells a party: decisions, and duties with a deadline. The front door delivers them. */
package stromvkg.events.notice;
