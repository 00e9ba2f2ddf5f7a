/** What surrounds every page: access, navigation, start pages, sending forms, downloads and errors. */
package stromvkg.platform.portal.frame;
