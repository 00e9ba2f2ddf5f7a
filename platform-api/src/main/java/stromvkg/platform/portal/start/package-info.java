/** The start pages, and the ways in: signing in, accepting an invitation, and a simulation's roles and clock. */
package stromvkg.platform.portal.start;
