import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.BatchApi;
import org.openapitools.client.api.BinomialApi;
import org.openapitools.client.api.FactorialApi;
import org.openapitools.client.api.SwingApi;
import org.openapitools.client.model.Remainder;
import org.openapitools.client.model.Value;

/** Calls the service at the given URL through openapi-generator's Java client, just as it was generated. */
final class Caller {
    private Caller() {}

    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient().setBasePath(arguments[0]);
        FactorialApi factorial = new FactorialApi(client);
        BinomialApi binomial = new BinomialApi(client);

        String value = factorial.factorial("30", null, null, null, null, null, null, null, null);
        expect("265252859812191058636308480000000", Value.fromJson(value).getValue());
        String large = new SwingApi(client).swing("1e6", 10, null, null, null, null, true, null);
        expect(301_027, Value.fromJson(large).getValue().length());
        expect("5565709", factorial.factorialSummary("1e6", null, null).getDigitCount());
        expect(true, factorial.factorialFactors("10", null, null, null).contains("{\"prime\":2,\"exponent\":8}"));
        expect(
                "360",
                Remainder.fromJson(binomial.binomialRemainder("100", "50", "1024", null, null, null))
                        .getValue());
        expect(
                "[20]",
                binomial.binomialHeadWithHttpInfo("67", "33", null, null, null, null, null)
                        .getHeaders()
                        .get("digit-count")
                        .toString());
        expect(List.of("120", "6"), new BatchApi(client).batch(List.of("/factorial/5", "/swing/4"), null));
        try {
            factorial.factorialSummary("-1", null, null);
            throw new AssertionError("a negative n was answered");
        } catch (ApiException refusal) {
            expect(true, refusal.getResponseBody().contains("/problems/invalid-n"));
        }
        client.getHttpClient().connectionPool().evictAll();
    }

    private static void expect(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("expected " + expected + ", but got " + actual);
        }
    }
}
