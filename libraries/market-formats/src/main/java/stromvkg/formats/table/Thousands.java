package stromvkg.formats.table;

/**
 * Watches a column for thousands that would pass for decimals, as in 960, 1.050, 1.072: whole numbers in the hundreds,
 * and all others far below them with three places. No such column is read by a convention alone.
 */
public final class Thousands {
    private long largestWhole;
    private long largestDoubtful;
    private long smallestDoubtful = Long.MAX_VALUE;
    private boolean paddedWithZero;
    private boolean decided;

    /** A number without a mark, and without its sign. */
    public void whole(long number) {
        largestWhole = Math.max(largestWhole, number);
    }

    /** A number that can be read in two ways, as its digits: 1050 for 1.050. */
    public void doubtful(long digits) {
        largestDoubtful = Math.max(largestDoubtful, digits);
        smallestDoubtful = Math.min(smallestDoubtful, digits);
        paddedWithZero |= digits % 10 == 0;
    }

    /** A number that shows its mark to be the decimal one. */
    public void decimal() {
        decided = true;
    }

    public void add(Thousands more) {
        whole(more.largestWhole);
        largestDoubtful = Math.max(largestDoubtful, more.largestDoubtful);
        smallestDoubtful = Math.min(smallestDoubtful, more.smallestDoubtful);
        paddedWithZero |= more.paddedWithZero;
        decided |= more.decided;
    }

    public boolean isDecided() {
        return decided;
    }

    public boolean hasDoubtful() {
        return largestDoubtful > 0;
    }

    /** Who drops the zeros of 960.000 does not write 1.050; and a series that reaches 960 goes on with 1.072. */
    public boolean areLikely() {
        return !decided
                && hasDoubtful()
                && largestWhole >= 100
                && largestWhole < 1000
                && largestDoubtful <= largestWhole * 100
                && (paddedWithZero || (largestWhole >= 500 && smallestDoubtful < 2000));
    }
}
