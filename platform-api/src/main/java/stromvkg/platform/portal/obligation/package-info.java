/** The pages of the register of obligations, and of transfers and replacements. */
package stromvkg.platform.portal.obligation;
