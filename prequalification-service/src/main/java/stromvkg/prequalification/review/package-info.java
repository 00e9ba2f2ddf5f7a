/** § 31: how a TSO examines an application, whether for prequalification or for its completion. */
package stromvkg.prequalification.review;
