/** The one JSON form of the rules' types: in command output, the API, stored events and projections. */
package stromvkg.formats.json;
