/** The contested readings of the law: which hold, what another would do, and how the regulator changes them. */
package stromvkg.platform.portal.readings;
