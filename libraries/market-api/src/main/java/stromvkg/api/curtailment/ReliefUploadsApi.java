package stromvkg.api.curtailment;

import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.HttpExchange;
import org.springframework.web.service.annotation.PostExchange;

/** A delivery of series after its receipt. */
@HttpExchange("/curtailment/uploads/{id}")
public interface ReliefUploadsApi {
    /** A TSO's decision on values that are implausible. */
    record Review(boolean accepted, String reason) {}

    record Withdrawal(String reason) {}

    @GetExchange
    ReliefUpload get(@PathVariable String id);

    @PostExchange("/review")
    ReliefUpload review(@PathVariable String id, @RequestBody Review review);

    @PostExchange("/withdrawal")
    ReliefUpload takeBack(@PathVariable String id, @RequestBody Withdrawal withdrawal);
}
