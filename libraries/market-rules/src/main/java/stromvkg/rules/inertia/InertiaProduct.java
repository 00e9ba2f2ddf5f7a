package stromvkg.rules.inertia;

import stromvkg.rules.common.Coded;
import stromvkg.rules.rulebook.Figure;

/** Berechnung der Vergütung: the two products, each with the availabilities between which its remuneration rises. */
public enum InertiaProduct implements Coded {
    BASIC,
    PREMIUM;

    /** Below this, nothing is paid. */
    public Figure minimumAvailability() {
        return InertiaRulebook.figure(code() + "-minimum-availability");
    }

    /** From this on, the whole variable price is paid. */
    public Figure fullAvailability() {
        return InertiaRulebook.figure(code() + "-full-availability");
    }
}
