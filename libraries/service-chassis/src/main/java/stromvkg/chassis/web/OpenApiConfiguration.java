package stromvkg.chassis.web;

import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import stromvkg.chassis.Service;
import stromvkg.chassis.security.Area;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.Arrival;
import stromvkg.chassis.view.Paging;
import stromvkg.formats.json.TextForms;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;

/** Describes the routes at {@code /v3/api-docs} as they behave: with the rules' JSON forms, tokens, keys and paging. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    private static final String TOKEN = "token";

    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class, Paging.class, Arrival.class);
    }

    @Bean
    OpenAPI openApi(Service service) {
        return new OpenAPI()
                .info(new Info().title("stromvkg " + service.name()).version("v1"))
                .components(new Components()
                        .addSecuritySchemes(
                                TOKEN,
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")
                                        .bearerFormat("JWT")));
    }

    @Bean
    ModelConverter ruleTypeSchemas() {
        return (type, context, chain) -> {
            Schema<?> schema =
                    schemaOf(Json31.mapper().constructType(type.getType()).getRawClass());
            return schema != null || !chain.hasNext() ? schema : chain.next().resolve(type, context, chain);
        };
    }

    @Bean
    OperationCustomizer keysAndPaging(Service service) {
        return (operation, route) -> {
            RequestMapping mapping =
                    AnnotatedElementUtils.findMergedAnnotation(route.getMethod(), RequestMapping.class);
            if (mapping != null
                    && Arrays.stream(mapping.method())
                            .anyMatch(method -> ApiHandlerAdapter.isWrite(method.name(), route))) {
                operation.addParametersItem(new HeaderParameter()
                        .name(IdempotentWrites.HEADER)
                        .required(true)
                        .schema(new StringSchema()));
            }
            if (route.hasMethodAnnotation(Previewable.class)) {
                operation.addParametersItem(new QueryParameter()
                        .name(Previewable.PREVIEW)
                        .schema(new BooleanSchema())
                        .description("Answers as the write would, and changes nothing"));
                operation.addParametersItem(new QueryParameter()
                        .name(Previewable.PREVIEWED)
                        .schema(new StringSchema())
                        .description("In place of the body: the SHA-256 of one that was previewed within a day"));
            }
            if (List.of(route.getMethod().getParameterTypes()).contains(Paging.class)) {
                operation.addParametersItem(new QueryParameter()
                        .name("page")
                        .schema(new IntegerSchema())
                        .description("From 0"));
                operation.addParametersItem(new QueryParameter()
                        .name("size")
                        .schema(new IntegerSchema())
                        .description("At most " + Paging.MAX_SIZE));
                operation.addParametersItem(new QueryParameter()
                        .name("q")
                        .schema(new StringSchema())
                        .description("Text to search for"));
            }
            operation
                    .getResponses()
                    .addApiResponse(
                            "default",
                            new ApiResponse().description("An RFC 9457 problem whose findings list every defect"));
            String controller = route.getBeanType().getSimpleName().replace("Controller", "");
            return operation
                    .tags(List.of(service.name()))
                    .operationId(service.name() + controller + "_"
                            + route.getMethod().getName());
        };
    }

    @Bean
    OpenApiCustomizer tokensOutsidePublicRoutes() {
        return api -> api.getPaths().forEach((path, item) -> {
            if (!Area.of(path).equals(Optional.of(Area.PUBLIC))) {
                item.readOperations()
                        .forEach(operation -> operation.security(List.of(new SecurityRequirement().addList(TOKEN))));
            }
        });
    }

    private static @Nullable Schema<?> schemaOf(Class<?> type) {
        if (type == Money.class || type == ReducedMw.class) {
            return new NumberSchema()
                    .description(type == Money.class ? "Euros, to the cent" : "Reduced MW, to three places");
        } else if (type == DeliveryYear.class) {
            return new IntegerSchema().description("The year in whose November the delivery year starts");
        } else if (type == QuarterHour.class) {
            return new StringSchema().format("date-time");
        } else if (type == YearMonth.class) {
            return new StringSchema().pattern("\\d{4}-\\d{2}");
        } else if (type.isEnum() && TextForms.covers(type)) {
            return new StringSchema()
                    ._enum(Arrays.stream(type.getEnumConstants())
                            .map(constant -> ((Coded) constant).code())
                            .toList());
        }
        return TextForms.covers(type) || type == Series.class ? new StringSchema() : null;
    }
}
