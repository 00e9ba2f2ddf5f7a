package stromvkg.formats.series;

/** What the numbers of a column are. */
enum Measure {
    PROFILE("each period's own value"),
    REGISTER("a register's running total"),
    /** Such as an installed capacity or curtailed energy. It is read only where it stands alone or is chosen. */
    ASIDE("power that is no meter reading"),
    FOREIGN("no profile of active power");

    private final String words;

    Measure(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
