package stromvkg.chassis.web;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.Arrival;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Lets routes take a {@link Caller}, a {@link Paging}, an {@link Arrival}, and the rules' types as path and query parameters. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.withJsonConverter(new JsonConverter());
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(new ParameterConverter());
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new Argument(
                Caller.class,
                request -> request.getAttribute(ApiHandlerAdapter.CALLER, RequestAttributes.SCOPE_REQUEST)));
        resolvers.add(new Argument(
                Arrival.class,
                request -> request.getAttribute(Arrival.class.getName(), RequestAttributes.SCOPE_REQUEST)));
        resolvers.add(new Argument(
                Paging.class,
                request -> new Paging(
                        number(request, "page", 0, 0, Integer.MAX_VALUE),
                        number(request, "size", Paging.DEFAULT_SIZE, 1, Paging.MAX_SIZE),
                        Objects.requireNonNullElse(request.getParameter("q"), "")
                                .strip())));
    }

    private static int number(NativeWebRequest request, String name, int fallback, int min, int max) {
        String text = request.getParameter(name);
        if (text == null) {
            return fallback;
        }
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            throw Refusal.invalid(
                    Finding.of("invalid-value", "Expected is a whole number from " + min + " to " + max + ".")
                            .at(name));
        }
        return Integer.parseInt(text);
    }

    private record Argument(Class<?> type, Function<NativeWebRequest, @Nullable Object> value)
            implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == type;
        }

        @Override
        public @Nullable Object resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer model,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            return value.apply(request);
        }
    }
}
