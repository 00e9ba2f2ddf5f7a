package stromvkg.availability.price;

import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;

/** Every correction of a published day. */
@Projection
class PriceCorrections {
    private final ViewTable<PriceCorrection> table;

    PriceCorrections(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_price_correction", PriceCorrection.class);
    }

    PriceCorrection get(String id) {
        return table.get(id);
    }

    ViewQuery<PriceCorrection> between(@Nullable LocalDate first, @Nullable LocalDate last) {
        return table.all()
                .whereSql(
                        "body->>'day' between ? and ?",
                        first == null ? "0000" : first.toString(),
                        last == null ? "9999" : last.toString());
    }

    int nextNumber(LocalDate day) {
        return (int) table.where("day", day).count() + 1;
    }

    @EventHandler
    void on(PriceCorrection event) {
        table.put(event.id(), event);
    }
}
