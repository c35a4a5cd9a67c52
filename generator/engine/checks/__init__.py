"""The questions that people ask: may this carrier, terminal or network transmit, and what does a lot give?"""
