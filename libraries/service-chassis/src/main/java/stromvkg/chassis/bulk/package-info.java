/**
 * Work that is computed outside the write lock, on any instance. The database says what is due; a partitioned topic and
 * a consumer group only hand it out, so an item may come twice and the topic may be lost.
 */
package stromvkg.chassis.bulk;
