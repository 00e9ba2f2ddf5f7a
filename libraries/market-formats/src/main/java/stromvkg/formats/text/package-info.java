/** From bytes to text, numbers and times, as people and their programs write them. Every reader builds on this. */
package stromvkg.formats.text;
