// L'Ecuyer's (s,S) inventory model: common random numbers cut the variance of a difference.
//
// Each day brings a Poisson demand. If the stock then falls below s, an order tops it up to S, and arrives
// with probability 0.95. Demands and deliveries have a stream each, and each replication a substream, so
// two policies meet the same luck however many numbers either draws.
#include <lanerng.h>
#include <math.h>
#include <stdio.h>

enum { DAYS = 200, REPLICATIONS = 2000 };

static double daily_profit(lanerng_rng *demand, lanerng_rng *delivery, int s, int S) {
  const double price = 2, holding = 0.1, order = 10, unit = 1;
  double profit = 0;
  int stock = S;
  for (int day = 0; day < DAYS; day++) {
    int wanted = (int)lanerng_poisson_u64(demand, 100), sold = wanted < stock ? wanted : stock;
    stock -= sold;
    profit += price * sold - holding * stock;
    if (stock < s && lanerng_f64(delivery) < 0.95) {
      profit -= order + unit * (S - stock);
      stock = S;
    }
  }
  return profit / DAYS;
}

static double variance_of_difference(lanerng_rng *demand, lanerng_rng *delivery, bool common) {
  lanerng_status (*between_policies)(lanerng_rng *) = common ? lanerng_rewind_substream : lanerng_next_substream;
  double sum = 0, squares = 0;
  for (int replication = 0; replication < REPLICATIONS; replication++) {
    double first = daily_profit(demand, delivery, 80, 198);
    between_policies(demand), between_policies(delivery);
    double difference = daily_profit(demand, delivery, 80, 200) - first;
    lanerng_next_substream(demand), lanerng_next_substream(delivery);
    sum += difference, squares += difference * difference;
  }
  double mean = sum / REPLICATIONS, variance = (squares - sum * mean) / (REPLICATIONS - 1);
  printf("%-11s random numbers: S = 200 earns %.3f +- %.3f more a day than S = 198\n", common ? "common" : "independent", mean,
         1.96 * sqrt(variance / REPLICATIONS));
  return variance;
}

int main(void) {
  lanerng_rng *demand, *delivery;
  if (lanerng_new("mrg32k3a", 12345, &demand) || lanerng_clone(demand, &delivery) || lanerng_seek(delivery, 1, 0)) return 2;
  double independent = variance_of_difference(demand, delivery, false);
  double factor = independent / variance_of_difference(demand, delivery, true);
  printf("Common random numbers cut the variance by a factor of %.0f\n", factor);
  lanerng_free(demand), lanerng_free(delivery);
  return factor > 10 ? 0 : 1;
}
