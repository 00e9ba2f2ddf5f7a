/** The second person: one proposes, and another confirms or rejects. */
package stromvkg.chassis.approval;
