/** What pages are built of. Every label is a key in the page's bundle, and by default the name of its JSON field. */
package stromvkg.platform.portal.block;
