package stromvkg.availability.backtest;

import org.jspecify.annotations.Nullable;
import stromvkg.chassis.web.RequestBinder;
import stromvkg.formats.json.Json;
import stromvkg.rules.backtest.BacktestOffer;
import stromvkg.rules.common.DeliveryYear;
import tools.jackson.databind.node.ObjectNode;

/**
 * The query parameters of a back-test: its year, and the fields of a {@link BacktestOffer}. They are read as a JSON body
 * is, so that every defect is named.
 */
record BacktestQuery(
        @Nullable String year,
        @Nullable String technology,
        @Nullable String nominalMw,
        @Nullable String bidValue,
        @Nullable String maxHours,
        @Nullable String termYears,
        @Nullable String factor,
        @Nullable String availability,
        @Nullable String efficiency,
        @Nullable String maximumValue) {

    private record Year(DeliveryYear year) {}

    DeliveryYear deliveryYear() {
        return bind(json().retain("year"), Year.class).year();
    }

    BacktestOffer offer() {
        return bind(json().without("year"), BacktestOffer.class);
    }

    private ObjectNode json() {
        return Json.MAPPER.valueToTree(this);
    }

    private static <T> T bind(ObjectNode json, Class<T> type) {
        return type.cast(RequestBinder.bind(json, Json.MAPPER.constructType(type)));
    }
}
