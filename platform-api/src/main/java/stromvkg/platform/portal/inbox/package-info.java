/** The pages of a party's inbox and deadlines, and of a person's calendar subscription and e-mail. */
package stromvkg.platform.portal.inbox;
