package stromvkg.chassis.store;

import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;
import stromvkg.formats.json.Json;

/** Data about people is kept here, and events hold only a reference, so that erasing it leaves the chain whole. */
@Component
public class PersonalData {
    private final HoldingClient jdbc;

    PersonalData(HoldingClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Stores the record and returns its reference. */
    public String put(Object data) {
        String reference = UUID.randomUUID().toString();
        jdbc.sqlBesideHeldRows("insert into personal_data values (?, ?)")
                .params(reference, Json.write(data))
                .update();
        return reference;
    }

    /** Empty once it is erased. */
    public <T> Optional<T> find(String reference, Class<T> type) {
        return jdbc.sqlBesideHeldRows("select body from personal_data where reference = ? and body is not null")
                .param(reference)
                .query((row, number) -> Json.read(row.getString(1), type))
                .optional();
    }

    public void erase(String reference) {
        jdbc.sqlBesideHeldRows("update personal_data set body = null where reference = ?")
                .param(reference)
                .update();
    }
}
