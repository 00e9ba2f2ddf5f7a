/** A case: the folder that describes a market. Its model, its reader and its writer. */
package stromvkg.formats.cases;
