package stromvkg.availability.series;

/** What follows from uploads of some contents. */
public interface UploadEffects {
    /** Whether uploads with this {@link Upload#content} are its business. */
    boolean handles(String content);

    /** The upload has begun or ceased to count: brings all that rests on it up to date. */
    Outcome recount(Upload upload);
}
