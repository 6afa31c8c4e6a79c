/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Backtest Row</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.BacktestRow#getPredicted <em>Predicted</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BacktestRow#getActual <em>Actual</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BacktestRow#getReserve <em>Reserve</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BacktestRow#getPaidBeyond <em>Paid Beyond</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BacktestRow#getPercentile <em>Percentile</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRow()
 * @generated
 */
public class BacktestRow extends Row
{
	/**
	 * The default value of the '{@link #getPredicted() <em>Predicted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPredicted()
	 * @generated
	 * @ordered
	 */
	protected static final double PREDICTED_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPredicted() <em>Predicted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPredicted()
	 * @generated
	 * @ordered
	 */
	protected double predicted = PREDICTED_EDEFAULT;

	/**
	 * The default value of the '{@link #getActual() <em>Actual</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getActual()
	 * @generated
	 * @ordered
	 */
	protected static final double ACTUAL_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getActual() <em>Actual</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getActual()
	 * @generated
	 * @ordered
	 */
	protected double actual = ACTUAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getReserve() <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserve()
	 * @generated
	 * @ordered
	 */
	protected static final double RESERVE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getReserve() <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserve()
	 * @generated
	 * @ordered
	 */
	protected double reserve = RESERVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPaidBeyond() <em>Paid Beyond</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaidBeyond()
	 * @generated
	 * @ordered
	 */
	protected static final Double PAID_BEYOND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPaidBeyond() <em>Paid Beyond</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaidBeyond()
	 * @generated
	 * @ordered
	 */
	protected Double paidBeyond = PAID_BEYOND_EDEFAULT;

	/**
	 * The default value of the '{@link #getPercentile() <em>Percentile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentile()
	 * @generated
	 * @ordered
	 */
	protected static final Double PERCENTILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPercentile() <em>Percentile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentile()
	 * @generated
	 * @ordered
	 */
	protected Double percentile = PERCENTILE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BacktestRow()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.BACKTEST_ROW;
	}

	/**
	 * Returns the value of the '<em><b>Predicted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The predicted payments in the cells that have since been shown.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Predicted</em>' attribute.
	 * @see #setPredicted(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRow_Predicted()
	 * @generated
	 */
	public double getPredicted()
	{
		return predicted;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BacktestRow#getPredicted <em>Predicted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPredicted the new value of the '<em>Predicted</em>' attribute.
	 * @see #getPredicted()
	 * @generated
	 */
	public void setPredicted(double newPredicted)
	{
		double oldPredicted = predicted;
		predicted = newPredicted;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BACKTEST_ROW__PREDICTED, oldPredicted, predicted));
	}

	/**
	 * Returns the value of the '<em><b>Actual</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What was paid in those cells.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Actual</em>' attribute.
	 * @see #setActual(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRow_Actual()
	 * @generated
	 */
	public double getActual()
	{
		return actual;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BacktestRow#getActual <em>Actual</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newActual the new value of the '<em>Actual</em>' attribute.
	 * @see #getActual()
	 * @generated
	 */
	public void setActual(double newActual)
	{
		double oldActual = actual;
		actual = newActual;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BACKTEST_ROW__ACTUAL, oldActual, actual));
	}

	/**
	 * Returns the value of the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The whole reserve at that date.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reserve</em>' attribute.
	 * @see #setReserve(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRow_Reserve()
	 * @generated
	 */
	public double getReserve()
	{
		return reserve;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BacktestRow#getReserve <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReserve the new value of the '<em>Reserve</em>' attribute.
	 * @see #getReserve()
	 * @generated
	 */
	public void setReserve(double newReserve)
	{
		double oldReserve = reserve;
		reserve = newReserve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BACKTEST_ROW__RESERVE, oldReserve, reserve));
	}

	/**
	 * Returns the value of the '<em><b>Paid Beyond</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What was paid after the last development period that the methods cover.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Paid Beyond</em>' attribute.
	 * @see #setPaidBeyond(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRow_PaidBeyond()
	 * @generated
	 */
	public Double getPaidBeyond()
	{
		return paidBeyond;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BacktestRow#getPaidBeyond <em>Paid Beyond</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPaidBeyond the new value of the '<em>Paid Beyond</em>' attribute.
	 * @see #getPaidBeyond()
	 * @generated
	 */
	public void setPaidBeyond(Double newPaidBeyond)
	{
		Double oldPaidBeyond = paidBeyond;
		paidBeyond = newPaidBeyond;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BACKTEST_ROW__PAID_BEYOND, oldPaidBeyond, paidBeyond));
	}

	/**
	 * Returns the value of the '<em><b>Percentile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The percentage of the predictive distribution that lies below the actual amount.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Percentile</em>' attribute.
	 * @see #setPercentile(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestRow_Percentile()
	 * @generated
	 */
	public Double getPercentile()
	{
		return percentile;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BacktestRow#getPercentile <em>Percentile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPercentile the new value of the '<em>Percentile</em>' attribute.
	 * @see #getPercentile()
	 * @generated
	 */
	public void setPercentile(Double newPercentile)
	{
		Double oldPercentile = percentile;
		percentile = newPercentile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BACKTEST_ROW__PERCENTILE, oldPercentile, percentile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.BACKTEST_ROW__PREDICTED:
				return getPredicted();
			case StudyPackage.BACKTEST_ROW__ACTUAL:
				return getActual();
			case StudyPackage.BACKTEST_ROW__RESERVE:
				return getReserve();
			case StudyPackage.BACKTEST_ROW__PAID_BEYOND:
				return getPaidBeyond();
			case StudyPackage.BACKTEST_ROW__PERCENTILE:
				return getPercentile();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.BACKTEST_ROW__PREDICTED:
				setPredicted((Double)newValue);
				return;
			case StudyPackage.BACKTEST_ROW__ACTUAL:
				setActual((Double)newValue);
				return;
			case StudyPackage.BACKTEST_ROW__RESERVE:
				setReserve((Double)newValue);
				return;
			case StudyPackage.BACKTEST_ROW__PAID_BEYOND:
				setPaidBeyond((Double)newValue);
				return;
			case StudyPackage.BACKTEST_ROW__PERCENTILE:
				setPercentile((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BACKTEST_ROW__PREDICTED:
				setPredicted(PREDICTED_EDEFAULT);
				return;
			case StudyPackage.BACKTEST_ROW__ACTUAL:
				setActual(ACTUAL_EDEFAULT);
				return;
			case StudyPackage.BACKTEST_ROW__RESERVE:
				setReserve(RESERVE_EDEFAULT);
				return;
			case StudyPackage.BACKTEST_ROW__PAID_BEYOND:
				setPaidBeyond(PAID_BEYOND_EDEFAULT);
				return;
			case StudyPackage.BACKTEST_ROW__PERCENTILE:
				setPercentile(PERCENTILE_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BACKTEST_ROW__PREDICTED:
				return predicted != PREDICTED_EDEFAULT;
			case StudyPackage.BACKTEST_ROW__ACTUAL:
				return actual != ACTUAL_EDEFAULT;
			case StudyPackage.BACKTEST_ROW__RESERVE:
				return reserve != RESERVE_EDEFAULT;
			case StudyPackage.BACKTEST_ROW__PAID_BEYOND:
				return PAID_BEYOND_EDEFAULT == null ? paidBeyond != null : !PAID_BEYOND_EDEFAULT.equals(paidBeyond);
			case StudyPackage.BACKTEST_ROW__PERCENTILE:
				return PERCENTILE_EDEFAULT == null ? percentile != null : !PERCENTILE_EDEFAULT.equals(percentile);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (predicted: ");
		result.append(predicted);
		result.append(", actual: ");
		result.append(actual);
		result.append(", reserve: ");
		result.append(reserve);
		result.append(", paidBeyond: ");
		result.append(paidBeyond);
		result.append(", percentile: ");
		result.append(percentile);
		result.append(')');
		return result.toString();
	}

} // BacktestRow
