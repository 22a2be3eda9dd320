title: TAS Schäfer
