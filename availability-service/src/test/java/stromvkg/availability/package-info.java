/** The availability service's stories, through HTTP on the real database and broker. */
package stromvkg.availability;
