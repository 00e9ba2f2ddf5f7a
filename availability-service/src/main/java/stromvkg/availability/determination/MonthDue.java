package stromvkg.availability.determination;

import java.time.YearMonth;
import stromvkg.events.EventType;

/** § 68(3): from now on the month is determined, as soon as its prices are complete. */
@EventType("availability.month-due")
record MonthDue(YearMonth month) {}
