package stromvkg.securities.ledger;

/** An event that puts a posting into the journal. */
public interface Journalled {
    Posting posting();
}
