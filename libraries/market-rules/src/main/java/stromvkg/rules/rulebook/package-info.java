/** The rulebooks: data files in which every legal figure stands with its unit and section. */
package stromvkg.rules.rulebook;
