/** What the platform hands to people: German letters as PDF, and tables as CSV or XLSX. */
package stromvkg.formats.document;
