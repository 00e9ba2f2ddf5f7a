/** § 26(6): the joint platform's web face. Each area of pages is a package here, with a bundle of texts of its name. */
package stromvkg.platform.portal;
