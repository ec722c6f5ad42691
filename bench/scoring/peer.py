"""The means of `trialdesk group FOLDER --cond congruency,load --format csv`, in pandas."""
import glob
import os
import sys

import pandas

MEASURES = ["rt", "acc", "acc_respsonly"]
COLUMNS = ["participant", "congruency", "load", "rt", "acc"]


def across_participants(study, factors):
    own = study.groupby(["participant"] + factors)[MEASURES].mean().reset_index()
    own["condition"] = ["*".join(levels) for levels in own[factors].to_numpy()]
    long = own.melt(id_vars="condition", value_vars=MEASURES)
    return long.groupby(["condition", "variable"])["value"].agg(n="count", mean="mean", sem="sem")


files = glob.glob(os.path.join(sys.argv[1], "*.csv"))
study = pandas.concat([pandas.read_csv(file, usecols=COLUMNS) for file in files], ignore_index=True)
study["acc_respsonly"] = study["acc"].mask(study["rt"].isna())
crossings = [[], ["congruency"], ["load"], ["congruency", "load"]]
pandas.concat(across_participants(study, factors) for factors in crossings).to_csv(sys.stdout)
