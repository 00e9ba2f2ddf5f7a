/** Accounts, an organisation's users, API credentials and one's own password. */
package stromvkg.platform.portal.access;
