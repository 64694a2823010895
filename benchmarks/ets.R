# One-step forecasts by R's forecast package. Each line in is: season, history, values.
# Each line out is the mean and deviation of every row after the history, in turn.
suppressMessages(library(forecast))
for (line in readLines(file("stdin"))) {
  numbers <- as.numeric(strsplit(line, ",")[[1]])
  season <- numbers[1]
  y <- numbers[-(1:2)]
  # The model is chosen again whenever the rows have doubled, and once a long season can be found.
  starts <- sort(unique(c(numbers[2] * 2^(0:9), if (season > 24) 2 * season + 1)))
  starts <- starts[starts < length(y)]
  out <- c()
  for (i in seq_along(starts)) {
    seen <- starts[i]
    end <- c(starts, length(y))[i + 1]
    # ETS takes no season longer than 24, so STL takes that out first, as stlf() does.
    shape <- rep(0, end)
    if (season > 24 && seen > 2 * season) {
      parts <- mstl(ts(y[1:seen], frequency = season))
      shape <- c(parts[, 3], rep_len(tail(parts[, 3], season), end - seen))
    }
    series <- function(n) ts((y[1:end] - shape)[1:n], frequency = if (season > 24) 1 else season)
    fit <- ets(series(seen))
    run <- tryCatch(ets(series(end), model = fit, use.initial.values = TRUE), error = function(e) NULL)
    # A model that multiplies cannot go on past a zero.
    if (is.null(run) || !all(is.finite(c(fitted(run), residuals(run))))) {
      fit <- ets(series(seen), additive.only = TRUE)
      run <- ets(series(end), model = fit, use.initial.values = TRUE)
    }
    rows <- (seen + 1):end
    mean <- fitted(run)[rows]
    variance <- (cumsum(residuals(run)^2) / (1:end))[rows - 1]
    deviation <- sqrt(variance) * if (fit$components[1] == "M") abs(mean) else 1
    out <- c(out, rbind(mean + shape[rows], deviation))
  }
  cat(out, sep = ",")
  cat("\n")
}
