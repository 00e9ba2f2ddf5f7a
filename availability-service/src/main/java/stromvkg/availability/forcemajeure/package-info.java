/** § 76(4): notices of force majeure, and the TSO's decision on them. */
package stromvkg.availability.forcemajeure;
