"""Regression models on individual records, and their counterfactuals with influence-function errors."""
