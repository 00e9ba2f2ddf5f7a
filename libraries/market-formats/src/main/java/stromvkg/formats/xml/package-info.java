/** XML from outside, read without document types, entities or the network. */
package stromvkg.formats.xml;
