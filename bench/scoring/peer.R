# The means of `trialdesk group FOLDER --cond congruency,load --format csv`, in data.table on every core.
library(data.table, quietly = TRUE)
setDTthreads(percent = 100)

files <- Sys.glob(file.path(commandArgs(trailingOnly = TRUE), "*.csv"))
study <- rbindlist(lapply(files, fread, select = c("participant", "congruency", "load", "rt", "acc")))
study[!is.na(rt), acc_respsonly := acc]
measures <- c("rt", "acc", "acc_respsonly")

across_participants <- function(factors) {
  own <- study[, lapply(.SD, mean, na.rm = TRUE), by = c("participant", factors), .SDcols = measures]
  own[, condition := if (length(factors)) do.call(paste, c(.SD, sep = "*")) else "", .SDcols = factors]
  long <- melt(own, id.vars = "condition", measure.vars = measures, na.rm = TRUE)
  long[, .(n = .N, mean = mean(value), sem = sd(value) / sqrt(.N)), by = .(condition, variable)]
}

fwrite(rbindlist(lapply(list(character(), "congruency", "load", c("congruency", "load")), across_participants)))
