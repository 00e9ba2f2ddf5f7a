package stromvkg.formats.cases;

import stromvkg.rules.common.Coded;

/** The optional tables of a term: each file's name, the columns that it needs, and those that it may have. */
enum TermTable implements Coded {
    TRANSFERS("transfer bid from_year", "acquirer reduced_mw leaving_plant new_plant new_plant_rmw"),
    INDICATIVE_BIDS("bid plant nominal_mw months function_test", ""),
    FORCE_MAJEURE("plant start end share", "cause"),
    OUTAGES("plant months", ""),
    FUNCTION_TESTS("bid year function_test", ""),
    ENDINGS("bid from repayment", ""),
    METHODS("from_year", "intraday_index high_price_margin rest_margin baseline_days baseline_highest");

    private final String required;
    private final String optional;

    TermTable(String required, String optional) {
        this.required = required;
        this.optional = optional;
    }

    String file() {
        return code();
    }

    String[] required() {
        return required.split(" ", -1);
    }

    String[] columns() {
        return (required + " " + optional).strip().split(" ", -1);
    }
}
